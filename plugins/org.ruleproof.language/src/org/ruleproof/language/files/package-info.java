/** How the reader reaches files: from the disk, or from an editor that holds unsaved text. */
package org.ruleproof.language.files;
