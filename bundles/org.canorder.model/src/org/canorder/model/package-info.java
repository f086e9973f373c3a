/**
 * The inventory model as the analyst typed it: its columns, its validation, its conversion to the
 * engine's types, and the one path by which models and runs are loaded and saved.
 */
package org.canorder.model;
