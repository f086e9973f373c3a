/** Makes projects and models, opens files from anywhere, and keeps up with the disk. */
package org.canorder.workbench.projects;
