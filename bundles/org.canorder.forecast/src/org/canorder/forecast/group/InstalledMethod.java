package org.canorder.forecast.group;

import org.canorder.forecast.ForecastMethod;

/**
 * A forecasting method with what its plug-in says about it.
 *
 * @param id unique among the methods
 * @param name as shown
 * @param plugin the id, version and checksum of its plug-in, if that is from outside; else empty
 * @param method the code
 */
public record InstalledMethod(String id, String name, String plugin, ForecastMethod method) {}
