/** The one page on which any table is previewed and its columns get their roles. */
package org.canorder.ui.mapping;
