/** The editor's page, as sections around the grid. */
package org.canorder.ui.model.page;
