/**
 * What an analyst does, a class each: a request goes in, and a result comes out with what is to be
 * said of it. The command line and the workbench only build the requests and show the results.
 */
package org.canorder.analysis;
