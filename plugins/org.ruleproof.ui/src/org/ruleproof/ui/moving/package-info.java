/** Takes part in the renaming and moving of resources, to update the paths that name them. */
package org.ruleproof.ui.moving;
