/** What all tables are made of: rows, fields, numbers, roles, and what the user says about them. */
package org.canorder.tables;
