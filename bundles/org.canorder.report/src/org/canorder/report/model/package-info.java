/** What follows from a model before any run. */
package org.canorder.report.model;
