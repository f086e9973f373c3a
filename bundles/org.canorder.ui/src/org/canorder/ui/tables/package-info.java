/** Shows a table, and copies or exports it. */
package org.canorder.ui.tables;
