/** What ties the objects of an EMF resource to the text that was lowered. */
package org.ruleproof.language.resource;
