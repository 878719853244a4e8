using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Framing;

namespace ReconstructionSuite.Engine.Structure.Xlam;

/// <summary>The demands on an X-LAM pier and its resistances, in kN and m. The choice of its fixings and their checks both read them here.</summary>
public sealed class XlamPier
{
    public XlamPier(XlamWallModel wall, Pier pier, XlamActions actions)
    {
        (Wall, Pier, Actions) = (wall, pier, actions);
        Foot = actions.Of(wall, pier, SectionPlace.Base);
        Anchored = wall.IsOnMasonry ? actions.Of(wall, pier, SectionPlace.Base, TopStorey.ConnectionFactor) : Foot;
        BothEnds = [.. Foot, .. actions.Of(wall, pier, SectionPlace.Top)];
        Slenderness = Panel.AsWall.Slenderness(pier.ClearHeight);
        Modulus = Panel.Layers.Flexible(pier.ClearHeight).Modulus;
    }

    public XlamWallModel Wall { get; }

    public Pier Pier { get; }

    public XlamActions Actions { get; }

    public XlamPanel Panel => Wall.Panel;

    public IReadOnlyList<PierState> Foot { get; }

    /// <summary>For its hold-downs and the brackets at its foot. On masonry they take more than the analysis gives, NTC 7.8.5.</summary>
    public IReadOnlyList<PierState> Anchored { get; }

    public IReadOnlyList<PierState> BothEnds { get; }

    public double Slenderness { get; }

    /// <summary>Out of plane, kN·m/m per MPa.</summary>
    public double Modulus { get; }

    public int Panels => PierSprings.Panels(Pier, Panel);

    /// <summary>Its fixings are the building's dissipative zones.</summary>
    public bool Dissipative => Actions.Dissipative && !Pier.GravityOnly;

    /// <summary>For the fixings at its foot. The least set, one of each, goes on any pier.</summary>
    public double Room => Math.Max(Pier.Length, RoomFor(1, 1));

    public static double RoomFor(int holdDowns, int brackets) => 2 * holdDowns * PierSprings.HoldDownRoom + brackets * PierSprings.BracketRoom;

    /// <summary>What the brittle parts of a connector must hold, so that its nails yield first. NTC 2018 §7.7.3.1.</summary>
    public double Overstrong(ConnectorStrength connector) => Johansen.Overstrength * connector.Ductile(Panel.Kmod(LoadDuration.Instantaneous));

    public double Resistance(ConnectorStrength connector, PierState state) => connector.Resistance(Panel.Kmod(state.Duration), state.Cyclic);

    public double Resistance(ScrewJoint screw, PierState state) =>
        state.Cyclic * Fasteners.Design(screw.Shear.Capacity, Panel.Kmod(state.Duration), TimberFactors.GammaConnection);

    /// <summary>On the brackets at its foot, along the wall and across it.</summary>
    public double Sliding(PierState state) => double.Hypot(state.Forces.V, state.Face * Pier.ClearHeight / 2);

    /// <summary>On the brackets at its head, which must outlast those at its foot.</summary>
    /// <param name="overstrong">Of all those at the foot.</param>
    public double HeadShear(PierState state, double overstrong) =>
        Math.Max(Math.Abs(state.Forces.V), state.Dissipates ? Math.Min(overstrong, Actions.Elastic * Math.Abs(state.Forces.V)) : 0);

    /// <summary>The share of its weight that rocking moves to the toe: none while the whole foot bears, and all once it lifts.</summary>
    public static double Shifted(PierState state, Rocking rocking) => state.Forces.N <= 0
        ? 0
        : Math.Clamp((Math.Abs(state.Forces.M) / state.Forces.N - rocking.Length / 6) / ((rocking.Length - rocking.Toe) / 2 - rocking.Length / 6), 0, 1);

    /// <summary>On the vertical joint nearest the toe, with the panels rocking as one.</summary>
    public double JointShear(PierState state, Rocking rocking) =>
        Math.Abs(state.Forces.V) * Pier.Height / rocking.Arm + Shifted(state, rocking) * state.Forces.N * (0.5 - 1.0 / Panels);

    /// <summary>Across the grain of the sill or the floor, kN/m.</summary>
    public double Bearing(PierState state) => Wall.BearingFactor * Panel.Design(Panel.Boards.Fc90k, state.Duration) * Wall.BearingWidth;

    /// <summary>In plane, for the panel, which must stay elastic.</summary>
    public double ElasticMoment(PierState state) => (state.Dissipates ? Actions.Elastic : 1) * Math.Abs(state.Forces.M);

    /// <summary>Out of plane, kN·m/m: that at mid-height and that at the top together.</summary>
    public double Bending(PierState state) => (state.Face * Pier.ClearHeight * Pier.ClearHeight / 8 + state.Eccentric) / Pier.Length;

    /// <summary>Of the most loaded strip; the limit is 1. NTC 2018 §4.4.8.2.2.</summary>
    public double Buckling(PierState state, Rocking rocking) =>
        rocking.Pressure(state.Forces.N, ElasticMoment(state))
        / (WallPanel.BucklingFactor(Slenderness) * Panel.Design(Panel.Boards.Fc0k, state.Duration) * Panel.Layers.Along)
        + Bending(state) / (Modulus * Panel.Design(Panel.Boards.Fmk, state.Duration));
}
