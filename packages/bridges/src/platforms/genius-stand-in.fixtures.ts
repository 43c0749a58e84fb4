const evaluator = (name, members) => `class ${name} extends Evaluator { ${members} }`;
const action = (name) => `record ${name}(AgentID getAgent, Bid getBid) implements Action {}`;

/** A stand-in for as much of Genius's interface as the host names. Rankings and rectangles do nothing. */
export const STAND_IN = {
  'genius.core': [
    'record AgentID(String id) { public String toString() { return id; } }',
    'enum DeadlineType { TIME, ROUND }',
    'record Deadline(int getValue, DeadlineType getType) {}',
    `class DomainImpl {
      final List<Issue> issues = new ArrayList<>();
      public List<Issue> getIssues() { return issues; }
      public DomainImpl getObjectivesRoot() { return this; }
      public void setName(String name) {}
      public void addChild(Issue issue) { issues.add(issue); }
      public long getNumberOfPossibleBids() { return 0; }
    }`,
    `record Bid(DomainImpl getDomain, HashMap<Integer, Value> getValues) {
      public Bid(Bid bid) { this(bid.getDomain, bid.getValues); }
      public Value getValue(int issue) { return getValues.get(issue); }
    }`,
  ],
  'genius.core.actions': [
    'interface Action {}',
    action('Offer'),
    action('Accept'),
    'record EndNegotiation(AgentID getAgent) implements Action {}',
    'record Inform(AgentID getAgent, String getName, Object getValue) implements Action {}',
  ],
  'genius.core.issue': [
    'interface Value {}',
    'record ValueDiscrete(String getValue) implements Value { public String toString() { return getValue; } }',
    'record ValueInteger(int getValue) implements Value {}',
    'record ValueReal(double getValue) implements Value {}',
    'interface Issue { String getName(); int getNumber(); default String convertToString() { return "discrete"; } }',
    `record IssueDiscrete(String getName, int getNumber, String[] labels) implements Issue {
      public ValueDiscrete getValue(int index) { return new ValueDiscrete(labels[index]); }
    }`,
    'record IssueInteger(String getName, int getNumber, int getLowerBound, int getUpperBound) implements Issue {}',
    'record IssueReal(String getName, int getNumber, double getLowerBound, double getUpperBound) implements Issue {}',
  ],
  'genius.core.list': ['record Tuple<A, B>(A get1, B get2) {}'],
  'genius.core.protocol': ['interface MultilateralProtocol {}'],
  'genius.core.parties': [
    `interface NegotiationParty {
      void init(NegotiationInfo info);
      Action chooseAction(List<Class<? extends Action>> allowed);
      void receiveMessage(AgentID sender, Action action);
      Map<String, String> negotiationEnded(Bid deal);
    }`,
    `class AbstractNegotiationParty {
      public static AbstractUtilitySpace defaultUtilitySpaceEstimator(DomainImpl domain, UserModel model) { return null; }
    }`,
    `record NegotiationInfo(AbstractUtilitySpace getUtilitySpace, UserModel getUserModel, User getUser, Deadline getDeadline,
      TimeLineInfo getTimeline, long getRandomSeed, AgentID getAgentID, PersistentDataContainer getPersistentData) {}`,
  ],
  'genius.core.persistent': [
    'enum PersistentDataType { DISABLED, SERIALIZABLE, STANDARD }',
    'interface PersistentDataContainer { Serializable get(); void put(Serializable data); PersistentDataType getPersistentDataType(); }',
    `class DefaultPersistentDataContainer implements PersistentDataContainer {
      Serializable data;
      PersistentDataType type;
      public DefaultPersistentDataContainer(Serializable data, PersistentDataType type) { put(data); this.type = type; }
      public Serializable get() { return data; }
      public void put(Serializable data) { this.data = data; }
      public PersistentDataType getPersistentDataType() { return type; }
    }`,
    'interface StandardInfo { String getStartingAgent(); List<Tuple<String, Double>> getUtilities(); Tuple<Bid, Double> getAgreement(); }',
    'interface StandardInfoList extends List<StandardInfo> {}',
    `record DefaultStandardInfo(Map<String, String> getAgentProfiles, String getStartingAgent,
      List<Tuple<String, Double>> getUtilities, Deadline getDeadline, Tuple<Bid, Double> getAgreement) implements StandardInfo {}`,
  ],
  'genius.core.timeline': [
    'interface TimeLineInfo { double getTime(); }',
    'abstract class DiscreteTimeline implements TimeLineInfo { public DiscreteTimeline(int n) {} public void setcRound(int n) {} }',
    `abstract class ContinuousTimeline implements TimeLineInfo {
      public ContinuousTimeline(int seconds) {}
      public abstract double getTotalTime();
      public abstract long getTotalMiliseconds();
      public abstract double getElapsedSeconds();
      public abstract double getElapsedMilliSeconds();
    }`,
  ],
  'genius.core.uncertainty': [
    'enum UNCERTAINTYTYPE { PAIRWISECOMP }',
    'interface UserModel { Object getBidRanking(); }',
    'record User(Object profile) {}',
    'record UncertainPreferenceContainer(Object profile, Object type) { public UserModel getPairwiseCompUserModel() { return null; } }',
  ],
  'genius.core.utility': [
    'enum EVALFUNCTYPE { LINEAR, TRIANGULAR }',
    `class AbstractUtilitySpace {
      protected String fileName;
      DomainImpl domain;
      double reserved, factor;
      public DomainImpl getDomain() { return domain; }
      public void setReservationValue(double value) { reserved = value; }
      public Double getReservationValue() { return reserved; }
      public void setDiscount(double value) { factor = value; }
      public Double discount(double utility, double time) { return utility * Math.pow(factor, time); }
      public double getReservationValueWithDiscount(double time) { return 0; }
      public double getUtility(Bid bid) { return 0; }
      public Object copy() { return this; }
    }`,
    `class AdditiveUtilitySpace extends AbstractUtilitySpace {
      Map<Issue, Evaluator> terms = new HashMap<>();
      public AdditiveUtilitySpace(DomainImpl domain) { this.domain = domain; }
      public AdditiveUtilitySpace(AdditiveUtilitySpace it) { this(it.domain); terms = it.terms; reserved = it.reserved; factor = it.factor; }
      public Evaluator addEvaluator(Issue issue, Evaluator evaluator) { terms.put(issue, evaluator); return evaluator; }
      public double getUtility(Bid bid) {
        return terms.keySet().stream().mapToDouble(it -> terms.get(it).weight * terms.get(it).score(bid.getValue(it.getNumber()))).sum();
      }
    }`,
    `class UncertainAdditiveUtilitySpace {
      public UncertainAdditiveUtilitySpace(Object profile, int size, int errors, double cost, boolean fixed, boolean open) {}
    }`,
    'class NonlinearUtilitySpace extends AbstractUtilitySpace { public NonlinearUtilitySpace(DomainImpl domain, String... file) { this.domain = domain; } }',
    `abstract class Evaluator {
      double weight, low, high;
      abstract double score(Value value);
      public void setWeight(double value) { weight = value; }
      public double getWeight() { return weight; }
      public void setLowerBound(double value) { low = value; }
      public double getLowerBound() { return low; }
      public void setUpperBound(double value) { high = value; }
      public double getUpperBound() { return high; }
    }`,
    evaluator(
      'EvaluatorDiscrete',
      `Map<Value, Double> scores = new HashMap<>();
      public void setEvaluationDouble(ValueDiscrete value, double score) { scores.put(value, score); }
      double score(Value value) { return scores.get(value) / Collections.max(scores.values()); }`,
    ),
    evaluator(
      'EvaluatorInteger',
      `double offset, slope;
      public void setOffset(double value) { offset = value; }
      public void setSlope(double value) { slope = value; }
      double score(Value value) { return offset + slope * (((ValueInteger) value).getValue() - low); }`,
    ),
    evaluator(
      'EvaluatorReal',
      `double[] parameters = new double[3];
      public void setType(EVALFUNCTYPE type) {}
      public void addParam(int index, double value) { parameters[index] = value; }
      public Double getEvaluation(double value) { return parameters[0] + parameters[1] * value; }
      double score(Value value) { return getEvaluation(((ValueReal) value).getValue()); }`,
    ),
  ],
};
