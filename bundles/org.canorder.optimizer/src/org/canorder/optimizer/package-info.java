/**
 * The API of the {@code org.canorder.optimizer.strategies} extension point. A strategy proposes
 * levels; the runner then checks them on demand that the strategy never saw. Start at {@link
 * org.canorder.optimizer.Strategy}.
 */
package org.canorder.optimizer;
