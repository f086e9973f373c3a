/** Reads the {@code strategies} extension point: the only part of the engine that knows Eclipse. */
package org.canorder.optimizer.registry;
