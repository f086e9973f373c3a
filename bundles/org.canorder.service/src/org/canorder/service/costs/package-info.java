/** The thesis's ways to work out a holding rate and an item order cost from a firm's accounts. */
package org.canorder.service.costs;
