/** Keeps the paths that files hold true when files and folders are renamed or moved. */
package org.ruleproof.ide.moving;
