/** The parts that the wizards which bring a file into a model share. */
package org.canorder.ui.wizard;
