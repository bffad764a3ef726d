package org.ruleproof.core.logic.z3;

import static java.util.Objects.requireNonNull;

import com.microsoft.z3.Z3Exception;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Fits Unicode into Z3's characters, which end at U+2FFFF. Rules tell characters apart only by
 * their order, and from those that they mention. So each high one that is mentioned gets a place in
 * order, with as many free places around it as an example could need.
 */
final class Z3Alphabet {
  /** Up to here a character stands for itself. */
  private static final int LAST_PLAIN = 0x2BFFF;

  private static final int LAST_OF_Z3 = 0x2FFFF;

  /** How many different characters an example may need between two that are mentioned. */
  private static final int ROOM = 256;

  private final NavigableMap<Integer, Integer> places = new TreeMap<>();
  private final NavigableMap<Integer, Integer> characters = new TreeMap<>();

  Z3Alphabet() {
    put(LAST_PLAIN, LAST_PLAIN);
    put(Character.MAX_CODE_POINT, LAST_OF_Z3);
  }

  int toZ3(int character) {
    if (character > LAST_PLAIN && !places.containsKey(character)) {
      put(character, freePlace(character));
    }
    return places.getOrDefault(character, character);
  }

  int fromZ3(int place) {
    Map.Entry<Integer, Integer> below = characters.floorEntry(place);
    return below == null ? place : below.getValue() + place - below.getKey();
  }

  /** Two places are never further apart than their characters, so every place stands for one. */
  private int freePlace(int character) {
    Map.Entry<Integer, Integer> below = requireNonNull(places.floorEntry(character));
    Map.Entry<Integer, Integer> above = requireNonNull(places.ceilingEntry(character));
    int down = character - below.getKey();
    int up = above.getKey() - character;
    int width = above.getValue() - below.getValue();
    int least = Math.max(Math.min(down, ROOM), width - up);
    int most = Math.min(down, width - Math.min(up, ROOM));
    if (least > most) {
      throw new Z3Exception("the texts have too many different characters above U+2BFFF");
    }
    int share = (int) ((long) width * down / (down + up));
    return below.getValue() + Math.max(least, Math.min(most, share));
  }

  private void put(int character, int place) {
    places.put(character, place);
    characters.put(place, character);
  }
}
