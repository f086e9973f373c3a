/** Finds what is wrong, or probably wrong, in a model. */
package org.canorder.model.validation;
