// Seats an agent of Genius 10.4 as a party. Run as source, on Java 11 or later: `java GeniusHost.java`.
//
// `main` answers requests. Each `Game` runs in a class loader of its own, with its own copy of Genius, of the agent and
// of these classes, so that no static state outlasts it. `ClassFile` points that copy's unseeded draws, exits and
// session data at `Hooks`.
import genius.core.AgentID;
import genius.core.Bid;
import genius.core.Deadline;
import genius.core.DeadlineType;
import genius.core.DomainImpl;
import genius.core.actions.Accept;
import genius.core.actions.Action;
import genius.core.actions.EndNegotiation;
import genius.core.actions.Inform;
import genius.core.actions.Offer;
import genius.core.issue.Issue;
import genius.core.issue.IssueDiscrete;
import genius.core.issue.IssueInteger;
import genius.core.issue.IssueReal;
import genius.core.issue.Value;
import genius.core.issue.ValueDiscrete;
import genius.core.issue.ValueInteger;
import genius.core.issue.ValueReal;
import genius.core.list.Tuple;
import genius.core.parties.AbstractNegotiationParty;
import genius.core.parties.NegotiationInfo;
import genius.core.parties.NegotiationParty;
import genius.core.persistent.DefaultPersistentDataContainer;
import genius.core.persistent.DefaultStandardInfo;
import genius.core.persistent.PersistentDataContainer;
import genius.core.persistent.PersistentDataType;
import genius.core.persistent.StandardInfo;
import genius.core.persistent.StandardInfoList;
import genius.core.timeline.ContinuousTimeline;
import genius.core.timeline.DiscreteTimeline;
import genius.core.timeline.TimeLineInfo;
import genius.core.uncertainty.UNCERTAINTYTYPE;
import genius.core.uncertainty.UncertainPreferenceContainer;
import genius.core.uncertainty.User;
import genius.core.uncertainty.UserModel;
import genius.core.utility.AbstractUtilitySpace;
import genius.core.utility.AdditiveUtilitySpace;
import genius.core.utility.EVALFUNCTYPE;
import genius.core.utility.Evaluator;
import genius.core.utility.EvaluatorDiscrete;
import genius.core.utility.EvaluatorInteger;
import genius.core.utility.EvaluatorReal;
import genius.core.utility.NonlinearUtilitySpace;
import genius.core.utility.UncertainAdditiveUtilitySpace;
import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.security.MessageDigest;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

@SuppressWarnings({"serial", "unchecked"})
public class GeniusHost {
  static final int PROTOCOL = 1;
  /** By the name of each agent that has been greeted, its classes. */
  static final Map<String, AgentCode> agents = new HashMap<>();
  static GameLoader loader;
  static UnaryOperator<Map<String, Object>> game;

  public static void main(String[] arguments) throws IOException {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    var replies = new FileOutputStream(FileDescriptor.out);
    silence();
    for (String line; (line = requests.readLine()) != null; ) {
      String reply = Json.ascii(answer(new Fields(Json.parse(line))));
      replies.write((reply + "\n").getBytes(StandardCharsets.US_ASCII));
    }
    // The agents' threads must not keep the process alive.
    Runtime.getRuntime().halt(0);
  }

  static Map<String, Object> answer(Fields request) {
    String type = request.text("type");
    Map<String, Object> reply;
    try {
      if (type.equals("hello")) return hello(request.text("agent"));
      if (type.equals("start")) open(request);
      reply = game.apply(request.map);
    } catch (Throwable thrown) {
      reply = failure(thrown, "");
    }
    if (type.equals("end") || type.equals("start") && !reply.get("type").equals("ready")) close();
    return reply;
  }

  static Map<String, Object> hello(String name) throws Exception {
    agents.put(name, new AgentCode(name));
    return Map.of("type", "hello", "protocol", PROTOCOL, "digest", agents.get(name).digest());
  }

  static void open(Fields start) throws Exception {
    silence();
    AgentCode code = agents.get(start.text("agent"));
    loader = new GameLoader();
    Thread.currentThread().setContextClassLoader(loader);
    var constructor = loader.loadClass(Game.class.getName()).getConstructor(boolean.class, boolean.class);
    game = (UnaryOperator<Map<String, Object>>) constructor.newInstance(code.putsData(), code.readsRanking());
  }

  static void close() {
    Thread.currentThread().setContextClassLoader(GeniusHost.class.getClassLoader());
    if (loader != null) loader.stopThreads();
    loader = null;
    game = null;
  }

  /** Keeps agents off the channel, whatever the last one did to these streams. */
  static void silence() {
    var output = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8) {
      @Override public void close() {}
    };
    System.setOut(output);
    System.setErr(output);
    System.setIn(InputStream.nullInputStream());
  }

  /** One line, with the exception and the place in the agent's code. */
  static Map<String, Object> failure(Throwable thrown, String advice) {
    while (thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError) {
      if (thrown.getCause() == null) break;
      thrown = thrown.getCause();
    }
    if (thrown instanceof Problem) return Map.of("type", ((Problem) thrown).type, "message", thrown.getMessage());
    thrown.printStackTrace();
    String place = Arrays.stream(thrown.getStackTrace())
        .filter(frame -> frame.getModuleName() == null && AgentCode.isOwn(frame.getClassName()))
        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
        .findFirst()
        .orElse("");
    if (thrown instanceof NoClassDefFoundError) advice = " Put that class's folder or jar on CLASSPATH.";
    String what = thrown.toString().replaceAll("\\s+", " ").replaceAll(" \\([^(]* of loader .*", "");
    return Map.of("type", "error", "message", what + place + "." + advice);
  }

  /** A failure whose message says it all. */
  static class Problem extends RuntimeException {
    final String type;

    Problem(String type, String message) {
      super(message);
      this.type = type;
    }
  }

  /** One agent in one game: takes each request, and gives its reply. */
  public static class Game implements UnaryOperator<Map<String, Object>> {
    final boolean putsData;
    final boolean readsRanking;
    /** What the standard history keeps of each offer and acceptance: its maker and the agent's utility. */
    final List<Object> moves = new ArrayList<>();
    Options options;
    Seats seats;
    Space space;
    AbstractUtilitySpace profile;
    Clock clock;
    Store store;
    NegotiationParty party;
    /** The last offer that the agent has made or heard. */
    Bid standing;
    /** The last that a partner has made or accepted. */
    Bid lastHeard;

    public Game(boolean putsData, boolean readsRanking) {
      this.putsData = putsData;
      this.readsRanking = readsRanking;
    }

    @Override public Map<String, Object> apply(Map<String, Object> message) {
      var request = new Fields(message);
      try {
        switch (request.text("type")) {
          case "start": return start(request);
          case "turn": return turn(request);
          default: return end(request);
        }
      } catch (Throwable thrown) {
        return failure(thrown, adviceOn(thrown));
      }
    }

    String adviceOn(Throwable thrown) {
      if (thrown instanceof NullPointerException && readsRanking && options.ranking == 0) {
        return " If it needs a ranking of bids, add :ranking=" + Options.USUAL_RANKING + " to its name.";
      }
      boolean wantsRange = String.valueOf(thrown.getMessage()).matches("(?s).*Discrete cannot be cast.*Integer.*");
      return wantsRange ? Options.RANGES_ADVICE : "";
    }

    Map<String, Object> start(Fields start) throws Exception {
      long seed = (long) start.number("seed");
      Hooks.draws = new Random(new SplittableRandom(seed).nextLong());
      options = new Options(start, putsData);
      seats = new Seats(start);
      space = new Space(start, options);
      profile = Profiles.of(start, space);
      clock = new Clock(start);
      Hooks.store = store = new Store(start, options.store, space, clock.deadline);

      // The agent gets a profile of its own, which it may change.
      AbstractUtilitySpace given = Profiles.of(start, space);
      UserModel model = null;
      User user = null;
      if (options.ranking > 0) {
        UncertainAdditiveUtilitySpace hidden = Profiles.uncertain(given, options.ranking);
        model = new UncertainPreferenceContainer(hidden, UNCERTAINTYTYPE.PAIRWISECOMP).getPairwiseCompUserModel();
        user = new User(hidden);
        given = AbstractNegotiationParty.defaultUtilitySpaceEstimator(space.domain, model);
        Profiles.setTerms(given, start.fields("preferences"));
      }
      party = (NegotiationParty) Class.forName(start.text("agent")).getConstructor().newInstance();
      party.init(new NegotiationInfo(given, model, user, clock.deadline, clock.timeline, seed, seats.own, store.data));
      var protocol = new AgentID("StackedAlternatingOffersProtocol");
      party.receiveMessage(null, new Inform(protocol, "NumberOfAgents", (int) start.number("nParties")));
      return Map.of("type", "ready");
    }

    Map<String, Object> turn(Fields turn) {
      hearEvents(turn);
      List<Class<? extends Action>> allowed = new ArrayList<>(List.of(Offer.class, EndNegotiation.class));
      if (turn.has("offer")) {
        allowed.add(0, Accept.class);
        Bid offer = space.bidOf(turn.fields("offer"));
        // The rules can put an offer on the table without an event, as when an opening offer is drawn.
        if (!offer.equals(standing)) hearOffer(seats.idOf(turn, "proposer"), offer);
      }
      Action action = party.chooseAction(allowed);
      if (action instanceof EndNegotiation) return Map.of("type", "end");
      // Genius has no passing. After one, the table holds the agent's own offer, which is not what it means to accept.
      if (action instanceof Accept && lastHeard != null && !lastHeard.equals(standing)) {
        action = new Offer(seats.own, lastHeard);
      }
      if (action instanceof Accept) {
        if (turn.has("offer")) note(seats.own);
        return Map.of("type", "accept");
      }
      if (!(action instanceof Offer)) {
        String kind = action == null ? "null" : action.getClass().getName();
        throw new Problem("error", "Its chooseAction returned " + kind + ", and no Offer, Accept or EndNegotiation.");
      }
      var outcome = new Fields(space.outcomeOf(((Offer) action).getBid()));
      standing = space.bidOf(outcome);
      note(seats.own);
      return Map.of("type", "offer", "outcome", outcome.map);
    }

    Map<String, Object> end(Fields end) throws IOException {
      Bid deal = end.has("agreement") ? space.bidOf(end.fields("agreement")) : null;
      try {
        hearEvents(end);
        if (end.text("status").equals("ended") && end.has("endedBy")) {
          AgentID leaver = seats.idOf(end, "endedBy");
          if (!leaver.equals(seats.own)) party.receiveMessage(leaver, new EndNegotiation(leaver));
        }
        party.negotiationEnded(deal == null ? null : new Bid(deal));
      } finally {
        store.save(seats.profileNames(), moves, end.map.get("agreement"), deal == null ? 0 : profile.getUtility(deal));
      }
      return Map.of("type", "done");
    }

    /** The agent hears each move in the round in which it was made. Genius has no word for the other events. */
    void hearEvents(Fields request) {
      for (Fields event : request.objects("events")) {
        clock.set(request, event.number("step"));
        AgentID sender = seats.idOf(event, "party");
        if (event.text("type").equals("offer")) hearOffer(sender, space.bidOf(event.fields("outcome")));
        if (event.text("type").equals("accept")) {
          standing = lastHeard = space.bidOf(event.fields("outcome"));
          note(sender);
          party.receiveMessage(sender, new Accept(sender, new Bid(standing)));
        }
      }
      clock.set(request, request.number("step"));
    }

    void hearOffer(AgentID sender, Bid bid) {
      standing = lastHeard = bid;
      note(sender);
      party.receiveMessage(sender, new Offer(sender, new Bid(bid)));
    }

    void note(AgentID mover) {
      if (store.keepsHistory()) moves.add(List.of(mover.toString(), profile.getUtility(standing)));
    }
  }

  /** What may follow an agent's name. They are settings of Genius's, whose agents take no arguments. */
  static class Options {
    static final int USUAL_RANKING = 100;
    static final String RANGES_ADVICE = " If it needs integer issues as ranges, add :integers=range to its name.";
    final int ranking;
    final PersistentDataType store;
    final boolean hasRanges;

    Options(Fields start, boolean putsData) {
      Map<String, Object> given = new TreeMap<>(start.fields("options").map);
      // The league of 2014 was played on ranges of integers, and that of 2019 on rankings alone.
      String integers = start.text("agent").startsWith("agents.anac.y2014.") ? "range" : "list";
      int usualSize = start.text("agent").startsWith("agents.anac.y2019.") ? USUAL_RANKING : 0;
      Object size = given.containsKey("ranking") ? given.remove("ranking") : usualSize;
      if (!(size instanceof Number) || ((Number) size).doubleValue() % 1 != 0 || ((Number) size).intValue() < 0) {
        throw new Problem("error", "The option ranking must be a number of bids, or 0, not " + Json.write(size) + ".");
      }
      ranking = ((Number) size).intValue();
      String usualKind = putsData ? "serializable" : "standard";
      String kind = take(given, "store", usualKind, "standard", "serializable", "disabled");
      store = PersistentDataType.valueOf(kind.toUpperCase(Locale.ROOT));
      hasRanges = take(given, "integers", integers, "list", "range").equals("range");
      if (!given.isEmpty()) {
        String name = Json.write(given.keySet().iterator().next());
        throw new Problem("error", "There is no option " + name + ". The options are integers, ranking and store.");
      }
    }

    static String take(Map<String, Object> given, String name, String usual, String... choices) {
      Object choice = given.containsKey(name) ? given.remove(name) : usual;
      if (Arrays.asList(choices).contains(choice)) return (String) choice;
      String rule = "The option " + name + " must be one of " + String.join(", ", choices);
      throw new Problem("error", rule + ", not " + Json.write(choice) + ".");
    }
  }

  /** The parties' ids, in Genius's form `name@number`. Agents know a partner by the name, and name files by it. */
  static class Seats {
    static final int LONGEST_NAME = 120;
    final List<String> names;
    final int nParties;
    final int index;
    final AgentID own;

    Seats(Fields start) {
      nParties = (int) start.number("nParties");
      index = (int) start.number("party");
      List<String> unnamed = new ArrayList<>(Collections.nCopies(nParties, "Party"));
      unnamed.set(index, start.text("agent").replaceAll(".*\\.", ""));
      names = start.has("partyNames") ? start.list("partyNames") : unnamed;
      own = idOf(index);
    }

    AgentID idOf(int party) {
      String name = party < names.size() ? names.get(party) : "Party";
      String safe = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("[^\\p{L}\\p{M}\\p{N}_-]", "_");
      return new AgentID(safe + "@" + party);
    }

    /** Where the rules hide which of several partners has moved, they all have one id. */
    AgentID idOf(Fields message, String key) {
      if (message.has(key)) return idOf((int) message.number(key));
      return nParties == 2 ? idOf(1 - index) : new AgentID("Hidden@" + nParties);
    }

    Map<String, String> profileNames() {
      var profiles = new HashMap<String, String>();
      for (int party = 0; party < nParties; party++) profiles.put(idOf(party).toString(), "Profile" + party);
      return profiles;
    }
  }

  /** The session's time, as the kind of timeline that Genius has for its deadline. Seconds run on between requests. */
  static class Clock implements Serializable {
    /** What an agent is told where there is no deadline. */
    static final int NOMINAL_ROUNDS = 1000;
    final double nSteps;
    final double seconds;
    final Deadline deadline;
    final TimeLineInfo timeline;
    volatile double time;
    volatile long startNanos = System.nanoTime();

    Clock(Fields start) {
      nSteps = start.has("nSteps") ? start.number("nSteps") : Double.POSITIVE_INFINITY;
      seconds = start.has("timeLimit") ? start.number("timeLimit") : Double.POSITIVE_INFINITY;
      if (start.has("timeLimit") && !start.has("nSteps")) {
        deadline = new Deadline((int) Math.ceil(seconds), DeadlineType.TIME);
        timeline = new Seconds();
      } else {
        int rounds = start.has("nSteps") ? (int) Math.min(nSteps, Integer.MAX_VALUE - 1) : NOMINAL_ROUNDS;
        deadline = new Deadline(rounds, DeadlineType.ROUND);
        timeline = new Rounds();
        time = 1 / (nSteps + 1);
      }
    }

    void set(Fields request, double step) {
      startNanos = System.nanoTime() - (long) (request.number("elapsed") * 1e9);
      boolean isOpenEnded = Double.isInfinite(nSteps) && Double.isInfinite(seconds);
      time = isOpenEnded ? request.number("relativeTime") : (step + 1) / (nSteps + 1);
      double round = isOpenEnded ? Math.max(1, time * (NOMINAL_ROUNDS + 1)) : step + 1;
      if (timeline instanceof Rounds) ((Rounds) timeline).setcRound((int) round);
    }

    double elapsed() {
      return (System.nanoTime() - startNanos) / 1e9;
    }

    double now() {
      return Math.min(1, Double.isInfinite(seconds) ? time : Math.max(time, elapsed() / seconds));
    }

    class Rounds extends DiscreteTimeline {
      Rounds() { super(deadline.getValue()); }
      @Override public double getTime() { return now(); }
    }

    class Seconds extends ContinuousTimeline {
      Seconds() { super(deadline.getValue()); }
      @Override public double getTime() { return now(); }
      @Override public double getTotalTime() { return seconds; }
      @Override public long getTotalMiliseconds() { return (long) (seconds * 1000); }
      @Override public double getElapsedSeconds() { return elapsed(); }
      @Override public double getElapsedMilliSeconds() { return elapsed() * 1000; }
    }
  }

  /** The domain, which is built from objects so that no label passes through Genius's XML reader. */
  static class Space implements Serializable {
    /** Most agents know only discrete issues, so up to this many integers are listed unless the options say not to. */
    static final int MOST_LISTED = 1000;
    final DomainImpl domain = new DomainImpl();
    final List<Axis> axes = new ArrayList<>();

    Space(Fields start, Options options) {
      Fields preferences = start.fields("preferences");
      List<Fields> terms = preferences.has("terms") ? preferences.objects("terms") : null;
      domain.getObjectivesRoot().setName("root");
      for (Fields issue : start.objects("issues")) {
        List<Object> values = issue.has("values") ? issue.list("values") : null;
        if (issue.text("kind").equals("integer")) {
          double min = issue.number("min"), max = issue.number("max");
          boolean isListed = min < Integer.MIN_VALUE || max > Integer.MAX_VALUE;
          if (terms != null) {
            isListed |= !options.hasRanges && max - min < MOST_LISTED;
            isListed |= !Profiles.isStraight(terms.get(axes.size()).list("scores"));
          }
          if (isListed) values = new ArrayList<>();
          for (double value = min; isListed && value <= max; value++) values.add(value);
        }
        var axis = new Axis(issue, axes.size() + 1, values);
        axes.add(axis);
        domain.getObjectivesRoot().addChild(axis.issue);
      }
    }

    Bid bidOf(Fields outcome) {
      var values = new HashMap<Integer, Value>();
      for (Axis axis : axes) values.put(axis.number, axis.valueOf(outcome.map.get(axis.name)));
      return new Bid(domain, values);
    }

    Map<String, Object> outcomeOf(Bid bid) {
      if (bid == null) throw new Problem("error", "It offered a bid that is null.");
      var outcome = new LinkedHashMap<String, Object>();
      Map<Integer, Value> values = bid.getValues();
      for (Axis axis : axes) outcome.put(axis.name, axis.plainOf(values.get(axis.number)));
      return outcome;
    }
  }

  /** One issue, and its values both ways. Genius's discrete values are text, where ours may be numbers or booleans. */
  static class Axis implements Serializable {
    final String name;
    final int number;
    final Issue issue;
    final List<Object> values;
    final Map<Object, String> labels = new LinkedHashMap<>();
    final Map<String, Integer> positions = new HashMap<>();
    final double min;
    final double max;

    /** Without `values`, it is a range. */
    Axis(Fields data, int number, List<Object> values) {
      this.name = data.text("name");
      this.number = number;
      this.values = values;
      min = values == null ? data.number("min") : 0;
      max = values == null ? data.number("max") : values.size() - 1;
      if (values != null) {
        for (Object value : values) {
          String label = value instanceof String ? (String) value : Json.write(value);
          // A number may read like another value, which is text.
          while (positions.containsKey(label)) label += "'";
          positions.put(label, labels.size());
          labels.put(value, label);
        }
        issue = new IssueDiscrete(name, number, labels.values().toArray(new String[0]));
      } else if (data.text("kind").equals("integer")) issue = new IssueInteger(name, number, (int) min, (int) max);
      else issue = new IssueReal(name, number, min, max);
    }

    Value valueOf(Object plain) {
      if (values != null) return new ValueDiscrete(labels.get(plain));
      return issue instanceof IssueReal ? new ValueReal((Double) plain) : new ValueInteger(((Double) plain).intValue());
    }

    Object plainOf(Value value) {
      if (values != null) return values.get(positionOf(value));
      if (issue instanceof IssueInteger) return min + positionOf(value);
      double real = value instanceof ValueReal ? ((ValueReal) value).getValue() : Double.NaN;
      // Stepping through a range can overshoot its end by a rounding error.
      double within = Math.min(max, Math.max(min, real));
      if (!(Math.abs(real - within) <= 1e-9 * (max - min))) throw stranger(value);
      return within;
    }

    int positionOf(Value value) {
      double position = value instanceof ValueDiscrete ? positions.getOrDefault(value.toString(), -1)
          : value instanceof ValueInteger && values == null ? ((ValueInteger) value).getValue() - min : -1;
      if (position < 0 || position > max - min) throw stranger(value);
      return (int) position;
    }

    Problem stranger(Value value) {
      String what = value == null ? "no value" : "the " + value.getClass().getSimpleName() + " " + Json.write(value);
      String advice = value instanceof ValueInteger && values != null ? Options.RANGES_ADVICE : "";
      return new Problem("error", "Its bid has " + what + " for the " + issue.convertToString() + " issue "
          + Json.write(name) + ", which is none of its values." + advice);
    }
  }

  /** Preferences as Genius's utility spaces. Additive ones arrive with scores from 0 to 1, and no bias. */
  static class Profiles {
    static final int LARGEST_EVALUATION = 10_000;

    static AbstractUtilitySpace of(Fields start, Space space) throws Exception {
      Fields preferences = start.fields("preferences");
      // Agents cut a name for the domain out of this.
      String file = "profiles/" + start.text("scenarioId") + ".xml";
      double toward = preferences.objects("discounts").stream()
          .filter(discount -> discount.has("toward")).mapToDouble(discount -> discount.number("toward")).sum();
      AbstractUtilitySpace profile;
      if (preferences.has("terms")) profile = new Sum(space, preferences.objects("terms"), file, toward);
      else if (preferences.has("rows")) profile = new Table(space, preferences.list("rows"), file, toward);
      else profile = rectangles(space, preferences.objects("files").get(0).text("content"));
      setTerms(profile, preferences);
      return profile;
    }

    static void setTerms(AbstractUtilitySpace profile, Fields preferences) {
      profile.setReservationValue(preferences.has("reservedValue") ? preferences.number("reservedValue") : 0);
      double factor = 1;
      for (Fields discount : preferences.objects("discounts")) factor *= discount.number("discount");
      profile.setDiscount(factor);
    }

    static AbstractUtilitySpace rectangles(Space space, String xml) throws Exception {
      Path file = Files.createTempFile("profile", ".xml");
      try {
        return new NonlinearUtilitySpace(space.domain, Files.writeString(file, xml).toString());
      } finally {
        Files.delete(file);
      }
    }

    static UncertainAdditiveUtilitySpace uncertain(AbstractUtilitySpace profile, int size) {
      if (!(profile instanceof AdditiveUtilitySpace)) {
        throw new Problem("unsupported", "Genius ranks bids only for an additive ufun. Add :ranking=0 to its name.");
      }
      int ranked = (int) Math.min(size, profile.getDomain().getNumberOfPossibleBids());
      return new UncertainAdditiveUtilitySpace((AdditiveUtilitySpace) profile, ranked, 0, 0.0, false, false);
    }

    static Evaluator evaluatorOf(Axis axis, List<List<Object>> scores) {
      if (axis.values != null) {
        var evaluator = new EvaluatorDiscrete();
        int scale = wholeScale(scores);
        for (List<Object> pair : scores) {
          double score = (Double) pair.get(1) * scale;
          var value = (ValueDiscrete) axis.valueOf(pair.get(0));
          evaluator.setEvaluationDouble(value, isWhole(score) ? Math.rint(score) : score);
        }
        return evaluator;
      }
      double first = (Double) scores.get(0).get(1), last = (Double) scores.get(scores.size() - 1).get(1);
      double slope = axis.max > axis.min ? (last - first) / (axis.max - axis.min) : 0;
      if (axis.issue instanceof IssueInteger) {
        var evaluator = new EvaluatorInteger();
        evaluator.setLowerBound((int) axis.min);
        evaluator.setUpperBound((int) axis.max);
        evaluator.setOffset(first);
        evaluator.setSlope(slope);
        return evaluator;
      }
      if (!isStraight(scores)) return new Bent(scores);
      var evaluator = new EvaluatorReal();
      evaluator.setLowerBound(axis.min);
      evaluator.setUpperBound(axis.max);
      evaluator.setType(EVALFUNCTYPE.LINEAR);
      evaluator.addParam(0, first - slope * axis.min);
      evaluator.addParam(1, slope);
      return evaluator;
    }

    /** Genius's files score values by whole numbers, and some agents read the scores rounded. */
    static int wholeScale(List<List<Object>> scores) {
      for (int scale = 1; scale < LARGEST_EVALUATION; scale++) {
        int factor = scale;
        if (scores.stream().allMatch(pair -> isWhole((Double) pair.get(1) * factor))) return scale;
      }
      return LARGEST_EVALUATION;
    }

    static boolean isWhole(double number) {
      return Math.abs(number - Math.rint(number)) <= 1e-13 * number;
    }

    static boolean isStraight(List<List<Object>> scores) {
      List<Object> first = scores.get(0), last = scores.get(scores.size() - 1);
      return scores.size() < 3 || scores.stream()
          .allMatch(pair -> Math.abs(along(first, last, (Double) pair.get(0)) - (Double) pair.get(1)) < 1e-12);
    }

    static double along(List<Object> from, List<Object> to, double value) {
      double share = (value - (Double) from.get(0)) / ((Double) to.get(0) - (Double) from.get(0));
      return (Double) from.get(1) + share * ((Double) to.get(1) - (Double) from.get(1));
    }
  }

  /** An additive profile. A ufun that was shifted, as by normalising, is discounted toward another value than 0. */
  static class Sum extends AdditiveUtilitySpace {
    final double toward;

    Sum(Space space, List<Fields> terms, String file, double toward) {
      super(space.domain);
      this.fileName = file;
      this.toward = toward;
      for (Axis axis : space.axes) {
        Fields term = terms.get(axis.number - 1);
        addEvaluator(axis.issue, Profiles.evaluatorOf(axis, term.list("scores"))).setWeight(term.number("weight"));
      }
    }

    Sum(Sum original) {
      super(original);
      toward = original.toward;
    }

    @Override public Sum copy() { return new Sum(this); }
    @Override public Double discount(double utility, double t) { return toward + super.discount(utility - toward, t); }
    @Override public double getReservationValueWithDiscount(double t) { return discount(getReservationValue(), t); }
  }

  /** Any other ufun over finite issues, which agents take for a nonlinear profile. */
  static class Table extends NonlinearUtilitySpace implements Cloneable {
    final Space space;
    final double[] utilities;
    final double toward;

    Table(Space space, List<List<Object>> rows, String file, double toward) {
      super(space.domain);
      this.space = space;
      this.fileName = file;
      this.toward = toward;
      utilities = new double[rows.size()];
      for (List<Object> row : rows) {
        var values = new HashMap<Integer, Value>();
        for (Axis axis : space.axes) values.put(axis.number, axis.valueOf(((List<?>) row.get(0)).get(axis.number - 1)));
        utilities[indexOf(new Bid(space.domain, values))] = (Double) row.get(1);
      }
    }

    int indexOf(Bid bid) {
      int index = 0;
      for (Axis axis : space.axes) {
        index = index * (int) (axis.max - axis.min + 1) + axis.positionOf(bid.getValue(axis.number));
      }
      return index;
    }

    @Override public Table copy() {
      try {
        return (Table) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }

    @Override public double getUtility(Bid bid) { return utilities[indexOf(bid)]; }
    @Override public Double discount(double utility, double t) { return toward + super.discount(utility - toward, t); }
    @Override public double getReservationValueWithDiscount(double t) { return discount(getReservationValue(), t); }
  }

  /** A real issue's scores along straight lines between corners, which agents take for a triangle. */
  static class Bent extends EvaluatorReal {
    final List<List<Object>> corners;

    Bent(List<List<Object>> corners) {
      this.corners = corners;
      setLowerBound((Double) corners.get(0).get(0));
      setUpperBound((Double) corners.get(corners.size() - 1).get(0));
      setType(EVALFUNCTYPE.TRIANGULAR);
      addParam(0, getLowerBound());
      addParam(1, getUpperBound());
      addParam(2, (Double) Collections.max(corners, Comparator.comparing(corner -> (Double) corner.get(1))).get(0));
    }

    @Override public Double getEvaluation(double value) {
      int next = 1;
      while (next < corners.size() - 1 && (Double) corners.get(next).get(0) < value) next++;
      return Profiles.along(corners.get(next - 1), corners.get(next), value);
    }

    @Override public Bent clone() {
      var copy = new Bent(corners);
      copy.setWeight(getWeight());
      return copy;
    }
  }

  /** What an agent keeps between games: as in Genius, apart for each class and profile. Without `storage`, nothing. */
  static class Store {
    final Path folder;
    final String stem;
    final Deadline deadline;
    final PersistentDataContainer data;
    /** What the older `Agent` class saves, by its key. */
    final Map<String, Serializable> sessionData = new HashMap<>();

    Store(Fields start, PersistentDataType type, Space space, Deadline deadline) throws IOException {
      folder = start.has("storage") ? Path.of(start.text("storage")) : null;
      stem = start.text("agent") + "-" + start.text("scenarioId");
      this.deadline = deadline;
      Serializable content = type == PersistentDataType.STANDARD ? readHistory(space)
          : type == PersistentDataType.SERIALIZABLE ? read("data") : null;
      data = new DefaultPersistentDataContainer(content, type);
    }

    boolean keepsHistory() {
      return folder != null && data.getPersistentDataType() == PersistentDataType.STANDARD;
    }

    /** The history has a line for each game, so that games which end at once lose none. */
    void save(Map<String, String> profiles, List<Object> moves, Object agreement, double utility) throws IOException {
      if (data.getPersistentDataType() == PersistentDataType.SERIALIZABLE) write("data", data.get());
      if (!keepsHistory()) return;
      var game = new LinkedHashMap<String, Object>();
      game.put("profiles", profiles);
      game.put("deadline", deadline.getValue());
      game.put("deadlineType", deadline.getType());
      game.put("agreement", agreement);
      game.put("utility", utility);
      game.put("moves", moves);
      try (var output = new FileOutputStream(fileOf("jsonl").toFile(), true)) {
        // The line before may have been cut short.
        output.write(("\n" + Json.ascii(game)).getBytes(StandardCharsets.US_ASCII));
      }
    }

    History readHistory(Space space) throws IOException {
      var history = new History();
      if (folder == null || !Files.exists(fileOf("jsonl"))) return history;
      for (String line : Files.readAllLines(fileOf("jsonl"), StandardCharsets.ISO_8859_1)) {
        try {
          if (!line.isEmpty()) history.add(pastGame(new Fields(Json.parse(line)), space));
        } catch (RuntimeException cutShort) {
          System.err.println("A game in " + fileOf("jsonl") + " cannot be read, and is left out.");
        }
      }
      return history;
    }

    static StandardInfo pastGame(Fields game, Space space) {
      var moves = new ArrayList<Tuple<String, Double>>();
      for (List<Object> move : game.<List<Object>>list("moves")) {
        moves.add(new Tuple<>((String) move.get(0), (Double) move.get(1)));
      }
      return new DefaultStandardInfo(
          (Map<String, String>) game.map.get("profiles"),
          moves.isEmpty() ? "-" : moves.get(0).get1(),
          moves,
          new Deadline((int) game.number("deadline"), DeadlineType.valueOf(game.text("deadlineType"))),
          new Tuple<>(game.has("agreement") ? space.bidOf(game.fields("agreement")) : null, game.number("utility")));
    }

    Serializable read(String kind) {
      if (folder == null || !Files.exists(fileOf(kind))) return null;
      try (var input = new ObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(fileOf(kind))))) {
        return (Serializable) input.readObject();
      } catch (IOException | ClassNotFoundException cause) {
        throw new Problem("error", "Cannot read what it saved in " + fileOf(kind) + ": " + cause + ". Delete it.");
      }
    }

    /** Replaces the file in one move, since another process may be reading it. */
    void write(String kind, Serializable content) throws IOException {
      if (folder == null) return;
      var bytes = new ByteArrayOutputStream();
      try (var output = new ObjectOutputStream(bytes)) {
        output.writeObject(content);
      }
      Path draft = Files.write(fileOf(ProcessHandle.current().pid() + ".tmp"), bytes.toByteArray());
      Files.move(draft, fileOf(kind), StandardCopyOption.ATOMIC_MOVE);
    }

    Path fileOf(String kind) {
      return folder.resolve(stem + "." + kind);
    }
  }

  static class History extends ArrayList<StandardInfo> implements StandardInfoList {}

  /** What a game's classes call instead of `new Random()`, the methods of `ClassFile.HOOKED` and `DataObjects`. */
  public static class Hooks {
    static Random draws;
    static Store store;

    public static Random newRandom() { return new Random(draws.nextLong()); }
    public static double random() { return draws.nextDouble(); }
    public static void shuffle(List<?> list) { Collections.shuffle(list, draws); }
    public static void exit(int status) { throw new Error("It called System.exit(" + status + ")"); }

    // Genius's `DataObjects` keeps session data in the current folder, and first empties its place there.
    public static Hooks getInstance() { return new Hooks(); }

    public boolean saveData(Serializable data, String agent, String profile) throws IOException {
      store.sessionData.put(agent, data);
      store.write(kindOf(agent), data);
      return true;
    }

    public Serializable loadData(String agent, String profile) {
      return store.sessionData.computeIfAbsent(agent, key -> store.read(kindOf(agent)));
    }

    static String kindOf(String agent) {
      return Integer.toHexString(agent.hashCode()) + ".session";
    }
  }

  /** An agent's classes: all that it names, and that those name, outside Java and Genius's core. */
  static class AgentCode {
    final SortedMap<String, ClassFile> classes = new TreeMap<>();

    AgentCode(String name) throws Exception {
      if (ClassFile.named(name) == null) {
        throw new Problem("error", "There is no class " + name + " on CLASSPATH or in the current folder. Check its "
            + "package and name, and put the jar, or the folder that it was compiled into, on CLASSPATH.");
      }
      var loader = new GameLoader();
      Class<?> type = loader.loadClass(name);
      if (!loader.loadClass(NegotiationParty.class.getName()).isAssignableFrom(type)) {
        throw new Problem("error", name + " is no Genius agent. It must implement NegotiationParty or extend Agent.");
      }
      boolean isBuildable = Arrays.stream(type.getConstructors()).anyMatch(it -> it.getParameterCount() == 0);
      if (!isBuildable || !Modifier.isPublic(type.getModifiers()) || Modifier.isAbstract(type.getModifiers())) {
        throw new Problem("error", name + " must be public and not abstract, with a public constructor that takes "
            + "no arguments.");
      }
      var waiting = new ArrayDeque<>(List.of(name));
      for (String next; (next = waiting.poll()) != null; ) {
        ClassFile file = ClassFile.named(next);
        if (file != null && classes.put(next, file) == null) {
          file.namedClasses().stream().filter(AgentCode::isOwn).forEach(waiting::add);
        }
      }
    }

    static boolean isOwn(String name) {
      return !name.matches("(javax?|jdk|sun|genius\\.core)\\..*|GeniusHost.*|\\[.*");
    }

    String digest() throws Exception {
      var digest = MessageDigest.getInstance("SHA-256");
      for (ClassFile file : classes.values()) digest.update(file.bytes);
      return String.format("%064x", new BigInteger(1, digest.digest()));
    }

    boolean putsData() {
      return calls("genius/core/persistent/PersistentDataContainer.put(");
    }

    boolean readsRanking() {
      return calls("genius/core/uncertainty/UserModel.");
    }

    boolean calls(String start) {
      return classes.values().stream().flatMap(it -> it.methods.keySet().stream()).anyMatch(it -> it.startsWith(start));
    }
  }

  /** Defines anew every class that is not Java's own. */
  static class GameLoader extends ClassLoader {
    GameLoader() {
      super(getPlatformClassLoader());
    }

    @Override protected Class<?> findClass(String name) throws ClassNotFoundException {
      ClassFile file = ClassFile.named(name);
      if (file == null) throw new ClassNotFoundException(name);
      byte[] bytes = name.startsWith("GeniusHost") ? file.bytes : file.hooked();
      return defineClass(name, bytes, 0, bytes.length);
    }

    @Override protected URL findResource(String name) {
      return ClassFile.SOURCE.getResource(name);
    }

    @Override protected Enumeration<URL> findResources(String name) throws IOException {
      return ClassFile.SOURCE.getResources(name);
    }

    /** A thread inherits its starter's loader, which tells the agent's from Java's own. */
    void stopThreads() {
      var threads = new Thread[Thread.activeCount() * 2];
      for (Thread thread : Arrays.copyOf(threads, Thread.enumerate(threads))) {
        if (thread.getContextClassLoader() != this) continue;
        thread.interrupt();
        try {
          thread.join(100);
          if (thread.isAlive()) Thread.class.getMethod("stop").invoke(thread);
        } catch (ReflectiveOperationException | InterruptedException cannot) {
          // From Java 20 on, a thread can only be asked.
          thread.setPriority(Thread.MIN_PRIORITY);
        }
      }
    }
  }

  /** A compiled class, read as far as its constants: chapter 4.4 of the Java Virtual Machine Specification. */
  static class ClassFile {
    static final int TEXT = 1, LONG = 5, DOUBLE = 6, CLASS = 7, METHOD = 10, INTERFACE_METHOD = 11, NAME_AND_TYPE = 12;
    /** By tag, the bytes after it. A text has its length there, and then that many more. */
    static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};
    static final int NOP = 0x00, DUP = 0x59, INVOKESPECIAL = 0xb7, INVOKESTATIC = 0xb8, NEW = 0xbb;
    static final int COUNT_AT = 8;
    static final String HOOKS = "GeniusHost$Hooks";
    static final String SESSION_DATA = "genius/core/utility/DataObjects";
    static final List<String> HOOKED = List.of(
        "java/lang/Math.random()D", "java/util/Collections.shuffle(Ljava/util/List;)V", "java/lang/System.exit(I)V");
    static final ClassLoader SOURCE = withCurrentFolder();
    static final Map<String, ClassFile> known = new ConcurrentHashMap<>();

    final byte[] bytes;
    /** Each constant with its tag, at a character for a byte. They count from 1, and a long one counts twice. */
    final List<String> constants = new ArrayList<>(List.of(""));
    /** The constant of each method that the class calls, by `class.name(parameters)result`. */
    final Map<String, Integer> methods = new HashMap<>();
    final int end;
    byte[] hooked;

    static ClassLoader withCurrentFolder() {
      try {
        return new URLClassLoader(new URL[] {new File("").toURI().toURL()}, GeniusHost.class.getClassLoader());
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
    }

    /** Null if there is none. */
    static ClassFile named(String name) {
      return known.computeIfAbsent(name, key -> {
        try (InputStream input = SOURCE.getResourceAsStream(name.replace('.', '/') + ".class")) {
          return input == null ? null : new ClassFile(input.readAllBytes());
        } catch (IOException | IndexOutOfBoundsException cause) {
          throw new Problem("error", "The file of the class " + name + " cannot be read. Compile it again.");
        }
      });
    }

    ClassFile(byte[] bytes) {
      this.bytes = bytes;
      var buffer = ByteBuffer.wrap(bytes);
      int at = COUNT_AT + 2;
      while (constants.size() < buffer.getChar(COUNT_AT)) {
        int tag = bytes[at], size = 1 + SIZES[tag] + (tag == TEXT ? buffer.getChar(at + 1) : 0);
        constants.add(slice(at, at + size));
        if (tag == LONG || tag == DOUBLE) constants.add("");
        at += size;
      }
      end = at;
      for (int index = 1; index < constants.size(); index++) {
        if (tagOf(index) != METHOD && tagOf(index) != INTERFACE_METHOD) continue;
        int owner = link(index, 0), signature = link(index, 1);
        methods.put(text(link(owner, 0)) + "." + text(link(signature, 0)) + text(link(signature, 1)), index);
      }
    }

    List<String> namedClasses() {
      var names = new ArrayList<String>();
      for (int index = 1; index < constants.size(); index++) {
        if (tagOf(index) != CLASS) continue;
        byte[] name = text(link(index, 0)).getBytes(StandardCharsets.ISO_8859_1);
        names.add(new String(name, StandardCharsets.UTF_8).replace('/', '.'));
      }
      return names;
    }

    /** The class with its calls pointed at `Hooks`. No instruction moves, so all else in the file stays true. */
    byte[] hooked() {
      if (hooked != null) return hooked;
      var pool = new ArrayList<>(constants);
      for (int index = 1; index < pool.size(); index++) {
        if (tagOf(index) == TEXT) pool.set(index, textConstant(text(index).replace(SESSION_DATA, HOOKS)));
      }
      String hooks = add(pool, one(CLASS) + add(pool, textConstant(HOOKS)));
      for (String method : HOOKED) {
        Integer index = methods.get(method);
        if (index != null) pool.set(index, one(METHOD) + hooks + two(link(index, 1)));
      }
      String rest = slice(end, bytes.length);
      Integer unseeded = methods.get("java/util/Random.<init>()V");
      if (unseeded != null) {
        String name = add(pool, textConstant("newRandom")), type = add(pool, textConstant("()Ljava/util/Random;"));
        String seeded = add(pool, one(METHOD) + hooks + add(pool, one(NAME_AND_TYPE) + name + type));
        String newRandom = one(NEW) + two(link(unseeded, 0)) + one(DUP) + one(INVOKESPECIAL) + two(unseeded);
        rest = rest.replace(newRandom, one(INVOKESTATIC) + seeded + one(NOP).repeat(4));
      }
      String file = slice(0, COUNT_AT) + two(pool.size()) + String.join("", pool) + rest;
      return hooked = file.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String add(List<String> pool, String constant) {
      pool.add(constant);
      return two(pool.size() - 1);
    }

    /** The constant that another refers to in its first or second place. */
    int link(int index, int place) {
      return constants.get(index).charAt(1 + 2 * place) << 8 | constants.get(index).charAt(2 + 2 * place);
    }

    int tagOf(int index) { return constants.get(index).isEmpty() ? 0 : constants.get(index).charAt(0); }
    String text(int index) { return constants.get(index).substring(3); }
    String slice(int from, int to) { return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1); }
    static String textConstant(String text) { return one(TEXT) + two(text.length()) + text; }
    static String one(int value) { return String.valueOf((char) value); }
    static String two(int value) { return one(value >> 8) + one(value & 0xff); }
  }

  /** A JSON object, read by key. */
  static class Fields {
    final Map<String, Object> map;

    Fields(Object map) { this.map = (Map<String, Object>) map; }
    boolean has(String key) { return map.get(key) != null; }
    String text(String key) { return (String) map.get(key); }
    double number(String key) { return (Double) map.get(key); }
    Fields fields(String key) { return new Fields(map.get(key)); }
    <T> List<T> list(String key) { return (List<T>) map.get(key); }
    List<Fields> objects(String key) { return list(key).stream().map(Fields::new).collect(Collectors.toList()); }
  }

  /** JSON as `JSON.stringify` writes it, without spaces. Genius's class path has no library for it. */
  static class Json {
    final String text;
    int at;

    Json(String text) {
      this.text = text;
    }

    static Object parse(String text) {
      return new Json(text).value();
    }

    Object value() {
      if (skip("\"")) return string();
      if (skip("[")) {
        var list = new ArrayList<Object>();
        for (; !skip("]"); skip(",")) list.add(value());
        return list;
      }
      if (skip("{")) {
        var map = new LinkedHashMap<Object, Object>();
        for (; !skip("}"); skip(",")) {
          Object key = value();
          skip(":");
          map.put(key, value());
        }
        return map;
      }
      if (skip("null")) return null;
      if (skip("true")) return true;
      if (skip("false")) return false;
      int from = at;
      while (",]}".indexOf(text.charAt(at)) < 0) at++;
      return Double.valueOf(text.substring(from, at));
    }

    String string() {
      var result = new StringBuilder();
      while (!skip("\"")) {
        if (skip("\\u")) result.append((char) Integer.parseInt(text.substring(at, at += 4), 16));
        else if (skip("\\")) result.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
        else result.append(text.charAt(at++));
      }
      return result.toString();
    }

    boolean skip(String expected) {
      boolean isThere = text.startsWith(expected, at);
      if (isThere) at += expected.length();
      return isThere;
    }

    /** Even half a surrogate pair survives this. */
    static String ascii(Object value) {
      var result = new StringBuilder();
      for (char letter : write(value).toCharArray()) {
        if (letter < 127) result.append(letter);
        else result.append(escaped(letter));
      }
      return result.toString();
    }

    static String write(Object value) {
      if (value instanceof Double) return BigDecimal.valueOf((Double) value).stripTrailingZeros().toPlainString();
      if (value == null || value instanceof Boolean || value instanceof Integer) return String.valueOf(value);
      if (value instanceof List) {
        return ((List<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
      }
      if (value instanceof Map) {
        var members = new StringJoiner(",", "{", "}");
        ((Map<?, ?>) value).forEach((key, member) -> members.add(write(key) + ":" + write(member)));
        return members.toString();
      }
      var result = new StringBuilder("\"");
      for (char letter : String.valueOf(value.toString()).toCharArray()) {
        if (letter == '"' || letter == '\\') result.append('\\');
        if (letter < ' ') result.append(escaped(letter));
        else result.append(letter);
      }
      return result.append('"').toString();
    }

    static String escaped(char letter) {
      return String.format("\\u%04x", (int) letter);
    }
  }
}
