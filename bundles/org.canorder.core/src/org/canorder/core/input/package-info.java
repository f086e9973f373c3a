/** The one way in which every reader and command refuses what the user gave it. */
package org.canorder.core.input;
