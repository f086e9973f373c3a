/** The application: its window, menus, workspace folder and welcome page. */
package org.canorder.workbench;
