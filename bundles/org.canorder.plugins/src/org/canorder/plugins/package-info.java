/**
 * Finds the installed strategies and forecasting methods, and installs and removes the jars that
 * outsiders make.
 */
package org.canorder.plugins;
