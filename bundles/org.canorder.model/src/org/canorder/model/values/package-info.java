/** The columns of a model, what their cells amount to, and their limits. */
package org.canorder.model.values;
