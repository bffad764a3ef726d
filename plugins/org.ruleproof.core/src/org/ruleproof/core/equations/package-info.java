/**
 * Packages of definitional equations, after Lucas and Risch, "Representation of Factual Information
 * by Equations and Their Evaluation" (1982): the model, its checks, and the compute task.
 */
package org.ruleproof.core.equations;
