package org.canorder.analysis;

import java.nio.file.Path;
import org.canorder.tables.ReadOptions;

/**
 * A table, and what the user says about it.
 *
 * @param file as it was named
 * @param options whatever they leave out is told from the file
 */
public record TableFile(Path file, ReadOptions options) {}
