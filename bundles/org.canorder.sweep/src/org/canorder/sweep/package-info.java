/** Runs strategies while one input of a model is varied. */
package org.canorder.sweep;
