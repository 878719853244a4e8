using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Assessment;

/// <summary>The storey method at SLV, in kN and m, before any second-order factor. The verdict rests on the checks of the piers.</summary>
/// <param name="Period">T1, s.</param>
/// <param name="Acceleration">Sd(T1), g.</param>
/// <param name="Storeys">From the bottom up.</param>
public sealed record StoreyMethodResult(double Period, double Acceleration, double Lambda, IReadOnlyList<StoreyFigures> Storeys);

public sealed record StoreyFigures
{
    public required string Name { get; init; }

    public required Diaphragm Diaphragm { get; init; }

    /// <summary>At the feet of its piers, in the seismic combination.</summary>
    public required double VerticalLoad { get; init; }

    /// <summary>Its floor, and half of the walls below and above that.</summary>
    public required double SeismicWeight { get; init; }

    public required double Force { get; init; }

    public required double Shear { get; init; }

    /// <summary>At its foot.</summary>
    public required double OverturningMoment { get; init; }

    /// <summary>In the project file's coordinates, like the next.</summary>
    public required Point MassCentre { get; init; }

    /// <summary>Null under a flexible floor, where it plays no part.</summary>
    public Point? StiffnessCentre { get; init; }

    /// <summary>The sum of the piers' shear resistances under their least axial forces. It ignores flexure, and any fibres or steel.</summary>
    public required double ResistanceX { get; init; }

    public required double ResistanceY { get; init; }

    /// <summary>Those that resist the earthquake.</summary>
    public required IReadOnlyList<PierFigures> Piers { get; init; }
}

/// <summary>At its foot: the force of the weights, and the greatest of the earthquake.</summary>
/// <param name="Stiffness">In its plane, kN/m.</param>
public sealed record PierFigures(string Id, double Stiffness, double AxialForce, double AxialChange, double Shear, double Moment);
