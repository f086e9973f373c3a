/** The wizard that fits a model to a sales history. */
package org.canorder.ui.history;
