/** What the words of a table mean: headers, units, durations and the labels of totals. */
package org.canorder.tables.vocabulary;
