/**
 * Programs written down: the JSON that travels, and the packed form that is stored. Every check on
 * what strangers send is here.
 */
@NullMarked
package froggy.syntax;

import org.jspecify.annotations.NullMarked;
