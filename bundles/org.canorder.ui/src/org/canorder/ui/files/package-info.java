/**
 * Models, runs and other files in the workspace and on disk: choosing, following and saving them.
 */
package org.canorder.ui.files;
