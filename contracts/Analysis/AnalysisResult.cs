using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>Everything that a design stage reads.</summary>
public sealed record AnalysedBuilding(DesignBasis Basis, Building Building, HazardResult Hazard, LoadsResult Loads, AnalysisResult Analysis);

public sealed record AnalysisResult
{
    /// <summary>Under a pushover, the effects here are those of the modes.</summary>
    public required AnalysisMethod Method { get; init; }

    /// <summary>Longest period first.</summary>
    public required IReadOnlyList<VibrationMode> Modes { get; init; }

    /// <summary>The period of the mode with the most mass along X, s.</summary>
    public required double PeriodX { get; init; }

    public required double PeriodY { get; init; }

    public required MainMode ModeX { get; init; }

    public required MainMode ModeY { get; init; }

    public required Regularity Regularity { get; init; }

    public required SeismicBehaviour Behaviour { get; init; }

    public required IReadOnlyList<StoreyResponse> Storeys { get; init; }

    /// <summary>
    /// By the id of a pier, spandrel, ring beam over an opening, or joint. A spandrel or ring beam is absent where it couples
    /// nothing: it is pinned, or the wall above makes it part of a rigid node. A joint is absent where it is not bonded.
    /// </summary>
    public required IReadOnlyDictionary<string, IReadOnlyList<SectionEffects>> Effects { get; init; }

    /// <summary>By the id of each pier of the lowest storey: all that it puts on the footing, at the footing's top.</summary>
    public required IReadOnlyDictionary<string, SectionEffects> FootingEffects { get; init; }

    /// <summary>By the id of a column, a span or a brace.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<PieceEffects>> MemberEffects { get; init; } = new Dictionary<string, IReadOnlyList<PieceEffects>>();

    public IReadOnlyList<LoadPattern> Patterns { get; init; } = [];

    /// <summary>By the id of each joint on the foundations.</summary>
    public IReadOnlyDictionary<string, BaseEffects> BaseEffects { get; init; } = new Dictionary<string, BaseEffects>();

    /// <summary>By the id of each joint at which the columns and braces of a top storey stand on a wall: what they put on it.</summary>
    public IReadOnlyDictionary<string, BaseEffects> SeatEffects { get; init; } = new Dictionary<string, BaseEffects>();

    /// <summary>By the id of each X-LAM pier: those with which the building was analysed.</summary>
    public IReadOnlyDictionary<string, PierFixings> Fixings { get; init; } = new Dictionary<string, PierFixings>();

    public StageFindings Findings { get; init; } = new();
}

/// <param name="Period">s.</param>
/// <param name="MassX">Share of the moving mass, 0 to 1.</param>
/// <param name="Shape">The plan motion of the top of every wall and beam, scaled so that the largest is 1.</param>
public sealed record VibrationMode(double Period, double MassX, double MassY, double MassTorsion, IReadOnlyList<WallMotion> Shape)
{
    /// <summary>The same for the head of every column, by its id.</summary>
    public IReadOnlyDictionary<string, Point> Columns { get; init; } = new Dictionary<string, Point>();
}

/// <summary>The displacement of a wall's two ends.</summary>
public sealed record WallMotion(string Wall, Point From, Point To);

/// <param name="InPlan">As used: found from the criteria, or declared in the project file.</param>
public sealed record Regularity(bool InPlan, bool InHeight, IReadOnlyList<RegularityCriterion> Criteria);

/// <param name="Finding">States the criterion, with the value found and its limit.</param>
public sealed record RegularityCriterion(RegularityAspect Aspect, bool Met, Message Finding);

public enum RegularityAspect { Plan, Height }

/// <param name="Q">The behaviour factor used at SLV.</param>
/// <param name="Dissipative">False: the members must stay elastic, and need no capacity design. Concrete walls are dissipative only as large lightly reinforced walls.</param>
/// <param name="Working">How the code's limit on q was found.</param>
public sealed record SeismicBehaviour(LateralSystem System, double Q, double QLimit, bool Dissipative, IReadOnlyList<WorkingStep> Working)
{
    public Ductility Ductility { get; init; } = Dissipative ? Ductility.B : Ductility.None;

    /// <summary>The code's basic value, before the reductions for irregularity.</summary>
    public double Q0 { get; init; } = Q;

    /// <summary>Of a top storey of another technology on masonry, whose effects are found with its own q. The rest is then of the storeys below.</summary>
    public TopBehaviour? Top { get; init; }

    public SeismicBehaviour Of(int storey) => storey == Top?.Storey ? Top.Behaviour : this;
}

public sealed record TopBehaviour(int Storey, SeismicBehaviour Behaviour);

public enum LateralSystem { OrdinaryMasonry, ReinforcedMasonry, ConcreteWalls, Mixed, Xlam, ConcreteFrame, SteelFrame, TimberFrame }

/// <summary>One storey at SLV, without the accidental torque.</summary>
/// <param name="ShearX">kN, under the earthquake along X.</param>
/// <param name="Acceleration">Of its floors, g, with the design spectrum, in the worse direction.</param>
/// <param name="Drift">The largest drift ratio of its walls, in the limit state that the code checks.</param>
/// <param name="Theta">The second-order index, in the worse direction.</param>
public sealed record StoreyResponse(double ShearX, double ShearY, double Acceleration, double Drift, double Theta);
