using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Mechanisms;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Masonry.Mechanisms.Ties;

namespace ReconstructionSuite.Services.Masonry.Mechanisms;

/// <summary>The blocks of a mechanism as they start to move.</summary>
internal readonly record struct Motion(Activation Work, double? MiddleHinge = null);

/// <summary>A mechanism that the restraints allow. Its ties are not yet sized, so its motion is a function of their force.</summary>
/// <param name="Shape">Where it is, with no results yet.</param>
/// <param name="Level">z, m, without its ties.</param>
internal sealed record Candidate(LocalMechanism Shape, double Level, Func<TieForce, Motion> Move)
{
    /// <summary>The walls along which its ties run.</summary>
    public IReadOnlyList<ModelWall> Ties { get; init; } = [];

    /// <summary>z with them: they join it to the building too.</summary>
    public double TiedLevel => Math.Max(Level, Shape.HingeLevel + Shape.TieLevels.Append(0).Average());

    public double Confidence { get; init; } = LinearCheck.RigidBlockConfidence;

    /// <summary>The rotation at which joists slip off it. A vault falls almost at once, which is 0.</summary>
    public double? SlipRotation { get; init; }

    /// <summary>T0, s, if nothing keeps it from vibrating.</summary>
    public double? OwnPeriod { get; init; }

    /// <summary>
    /// The ways in which the same wall overturns with no restraint at all. Horizontal bending neglects the lifting of the blocks, so it can come out
    /// below them; but a restraint cannot weaken a wall.
    /// </summary>
    public IReadOnlyList<Candidate> Unrestrained { get; init; } = [];

    /// <summary>It bends between ties, stitching or a proven bond, which gain nothing if it comes out below those.</summary>
    public bool SpansRestraints { get; init; }

    public static LocalMechanism ShapeOf(string element, MechanismKind kind, Interval part, double hinge, double height, double thickness) =>
        new(element, kind, CheckOf(kind)) { Start = part.Start, End = part.End, HingeLevel = hinge, Height = height, Thickness = thickness };

    private static string CheckOf(MechanismKind kind) => kind switch
    {
        MechanismKind.Overturning => "mechanism.overturning",
        MechanismKind.TwoLeaves => "mechanism.two-leaves",
        MechanismKind.OuterLeaf => "mechanism.outer-leaf",
        MechanismKind.Composite => "mechanism.composite",
        MechanismKind.Toothed => "mechanism.toothed",
        MechanismKind.Corner => "mechanism.corner",
        MechanismKind.VerticalBending => "mechanism.vertical-bending",
        MechanismKind.TallBending => "mechanism.tall-bending",
        MechanismKind.LeafBending => "mechanism.leaf-bending",
        MechanismKind.HorizontalBending => "mechanism.horizontal-bending",
        MechanismKind.ConfinedArch => "mechanism.confined-arch",
        MechanismKind.Gable => "mechanism.gable",
        _ => "mechanism.parapet",
    };
}
