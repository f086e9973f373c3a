/** A group's forecast: the methods blended by their errors, with the size of its own error. */
package org.canorder.forecast.group;
