/** The run editor: pages of small sections over one loaded run. */
package org.canorder.ui.results;
