/** Loads, saves and compares the model as the analyst typed it, and gives the engine its groups. */
package org.canorder.model;
