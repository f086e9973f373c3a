/** The event loops, and what they keep of each item. */
package org.canorder.simulator.loop;
