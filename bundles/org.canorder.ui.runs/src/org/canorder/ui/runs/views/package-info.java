/** Shows jobs as they work, and the result of a sweep. */
package org.canorder.ui.runs.views;
