/** The servlets for people. Every page is complete without its script. */
@NullMarked
package froggy.web.pages;

import org.jspecify.annotations.NullMarked;
