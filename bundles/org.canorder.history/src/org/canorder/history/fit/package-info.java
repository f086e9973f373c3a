/** Makes a model from a clean history, and shows where its sales depart from that model. */
package org.canorder.history.fit;
