/** The manual's Markdown, read into pages of lines. Nothing here needs the UI thread. */
package org.canorder.ui.help.content;
