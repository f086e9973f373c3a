/**
 * Damages valid files in seeded ways, and gives them to the built product's commands. Whatever the
 * damage, a command must give a result or a clear refusal.
 */
package org.canorder.mutation;
