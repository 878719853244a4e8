namespace ReconstructionSuite.Contracts.Loads;

/// <summary>A weight on a stretch of a member, measured along it from its start. One of no length is a point load, and at either end it is on the joint.</summary>
/// <param name="Bias">The intensity at <paramref name="End"/> over the sum of the two end intensities: a half if it is even.</param>
/// <param name="Forces">kN downwards, by case.</param>
/// <param name="Torques">kN·m about a beam's axis, by case, positive for a weight to its left. Empty if there are none.</param>
public sealed record SpanLoad(double Start, double End, double Bias, IReadOnlyList<double> Forces, IReadOnlyList<double> Torques);
