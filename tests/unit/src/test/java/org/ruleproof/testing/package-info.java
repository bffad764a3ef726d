/** What tests share, and the tests that walk the snippets and the manual. */
package org.ruleproof.testing;
