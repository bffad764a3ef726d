/** XLSForms, the questionnaires of ODK, KoboToolbox and their kin, read where they stand. */
package org.ruleproof.formats.xlsform;
