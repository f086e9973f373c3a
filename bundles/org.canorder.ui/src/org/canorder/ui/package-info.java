/** The widgets and helpers that all of the workbench's editors and views share. */
package org.canorder.ui;
