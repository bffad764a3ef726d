<?xml version="1.0" encoding="UTF-8"?>
<!-- Has only the id of Sirius's feature, since Maven Central does not have Sirius. -->
<feature id="org.eclipse.sirius.runtime.ide.ui" version="7.0.0"/>
