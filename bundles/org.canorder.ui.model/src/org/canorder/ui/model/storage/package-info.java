/** Keeps an edited model and its file in step, also across a crash. */
package org.canorder.ui.model.storage;
