/**
 * What all sentences and tables are made of: numbers and words as shown, and tables to show or
 * save.
 */
package org.canorder.report;
