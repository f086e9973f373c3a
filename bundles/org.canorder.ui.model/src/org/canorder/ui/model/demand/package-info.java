/** The charts and warnings of a group's sales. */
package org.canorder.ui.model.demand;
