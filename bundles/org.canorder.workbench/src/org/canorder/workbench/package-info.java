/** The application: its window, menus, workspace, Project Explorer and welcome page. */
package org.canorder.workbench;
